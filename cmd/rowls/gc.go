package main

func tuneForBatch() {}
