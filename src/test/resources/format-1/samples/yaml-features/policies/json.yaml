{"rules": [{"id": "a\/b", "when": {"country": "12:30", "env": "dev"},	"then": {"review": "none"}}]}
