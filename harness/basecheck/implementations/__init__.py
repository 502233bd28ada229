"""Who is tested: manifests, the catalogue, and starting an adapter for either."""
