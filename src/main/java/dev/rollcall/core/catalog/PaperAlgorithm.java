package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Protocol;

/** What the algorithms of Losa and Gafni, and their variants, have in common. */
interface PaperAlgorithm extends Protocol<Voter> {
    String PAPER =
            "Losa and Gafni, \"Consensus in the Unknown-Participation Message-Adversary Model\" (arXiv 2301.04817)";

    @Override
    default String source() {
        return PAPER;
    }

    @Override
    default Voter start(int input) {
        return Voter.starting(input);
    }
}
