"""How figures are kept: in data files that set their budgets, and in Markdown tables."""
