"""Scripts for working on calcbook itself."""
