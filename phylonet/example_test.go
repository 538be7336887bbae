package phylonet_test

import (
	"context"
	"fmt"
	"log"

	"isotwig/phylonet"
)

func Example() {
	file, err := phylonet.Parse("((A,(B)#H1),(#H1,C)); ((A,B),C);", "")
	if err != nil {
		log.Fatal(err)
	}
	a, b := file.Networks[0].Tidy(false).Network, file.Networks[1].Tidy(false).Network
	result, err := phylonet.Compare(context.Background(), a, b, phylonet.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Isomorphic)
	for _, statement := range phylonet.Differences(a, b, phylonet.Options{}).Statements {
		fmt.Println(statement.Text)
	}
	// Output:
	// false
	// A has 1 reticulation, and B has 0.
	// The taxon B is a hybrid in A only.
}

func ExampleNetwork_Tidy() {
	file, err := phylonet.Parse("(((A:1):2,B:3));", phylonet.ENewick)
	if err != nil {
		log.Fatal(err)
	}
	tidied := file.Networks[0].Tidy(false)
	fmt.Println(tidied.Newick(), len(tidied.Notes))
	// Output: (A:3,B:3); 2
}
