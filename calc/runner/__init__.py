"""Running notebooks: one member, or a batch of them, each in a process of its own."""
