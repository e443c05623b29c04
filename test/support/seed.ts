import fc from "fast-check";

// A fixed seed keeps the suite repeatable; `npm run soak` supplies fresh ones.
fc.configureGlobal({ seed: Number(process.env.BEAMPROOF_SEED ?? 20030501) });
