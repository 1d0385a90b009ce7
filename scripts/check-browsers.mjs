// Fails if src or dist uses something that the oldest supported browsers lack.
import { checkBrowsers } from './api/browsers.mjs';

checkBrowsers();
