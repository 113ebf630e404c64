"""Understanding a plan: why a job is late, what would help, and how two plans differ."""
