"""Mathematics as small JSON trees, and their layout as MathML, Typst and plain text."""
