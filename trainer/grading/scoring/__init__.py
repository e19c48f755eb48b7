"""What the answers in one submission earn, whoever it belongs to."""
