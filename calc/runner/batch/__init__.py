"""Many members at once: from a table or a project file to their folders, a summary and a binder."""
