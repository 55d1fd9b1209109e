"""Traces a program's attribute lookups. `../tracer.ts` loads these modules, and `program` leads."""
