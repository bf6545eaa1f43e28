#!/usr/bin/env node
import { limitHeap } from "./limitHeap.js";

limitHeap();
await import("./program.js");
