module isotwig

go 1.26
