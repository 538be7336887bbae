# What the try-* scripts share. They source it from the project's root.

export LC_ALL=C.UTF-8

fail() {
	echo "FAILED: $*" >&2
	exit 1
}

# enter_awkward_folder PARENT moves into a new folder of examples, whose name has spaces and accents.
enter_awkward_folder() {
	folder="$1/Données de José (árbol 2)"
	mkdir "$folder"
	cp assets/examples/* "$folder"
	cd "$folder"
}
