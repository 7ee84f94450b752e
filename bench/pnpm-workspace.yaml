# A project of its own, so that the demo and the tests do not install the peers.
verifyDepsBeforeRun: install
