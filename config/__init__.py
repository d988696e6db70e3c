"""Settings, URLs and the `posudek` command."""
