"""Declaring, reading and checking the inputs of a notebook."""
