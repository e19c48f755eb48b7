"""What a student sees. A front end draws a view and sends back a line, and knows nothing else."""
