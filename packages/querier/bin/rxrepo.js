#!/usr/bin/env node
// Package managers link a bin at install time, which in a clone comes before the build.
import '../dist/cli/main.js';
