import { testFifty } from "../scenes/fifty.js";
import { firstPlane, firstRotorcraft } from "../scenes/first-attempts.js";
import { judgePlane, judgeRotorcraft } from "../scenes/judges.js";

testFifty("planes", firstPlane, judgePlane);
testFifty("rotorcraft", firstRotorcraft, judgeRotorcraft);
