import { testFifty } from "../scenes/fifty.js";
import { firstBoat, firstCar } from "../scenes/first-attempts.js";
import { judgeBoat, judgeCar } from "../scenes/judges.js";

testFifty("cars", firstCar, judgeCar);
testFifty("boats", firstBoat, judgeBoat);
