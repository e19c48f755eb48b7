"""The dual problem, shadow prices, and proofs by complementary slackness."""
