// The oldest WordPress that the plugin claims: that of Debian 12.
await import('./plugin.js?from=6.1&to=6.1&in=/usr/share/wordpress');
