"""The app. It shows state and forwards answers, and decides nothing."""
