import { testKnownAnswers } from "./known-answers";

testKnownAnswers(1);
