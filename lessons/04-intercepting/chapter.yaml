title: Intercepting every access
summary: Answer reads, writes and calls for names that nobody declared, with Proxy in place of Python's attribute hooks.
