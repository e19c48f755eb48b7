"""The screens and dialogs: what each key does there, and which calls it makes to the backend."""
