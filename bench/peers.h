/* General optimizers on erffit's default problem: equal weights, the absolute error. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

enum { PEER_MAX_TERMS = 32, PEER_COUNT = 4, SLSQP_PEERS = 2 };

typedef struct {
    double k[PEER_MAX_TERMS];
    double seconds; /* of processor time */
} peer_result;

typedef struct search search;

typedef struct {
    const char *name;
    void (*minimize)(search *self);
} peer;

/* SLSQP, which the target for speed names, comes first. */
extern const peer peers[PEER_COUNT];

peer_result peer_solve(const peer *which, int terms);

#endif
