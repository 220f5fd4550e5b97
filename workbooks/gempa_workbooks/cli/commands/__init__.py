"""One module for each command. Each imports its work only when run, to keep start-up short."""
