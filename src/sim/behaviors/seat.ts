import * as v from "valibot";
import { craftSchema } from "../../machine/wiring/seat.js";
import { Assist } from "../assist/assist.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const seatSchema = v.object({ assist: v.optional(v.boolean(), true), craft: v.optional(craftSchema) });

/** The seat that drives has the assist. The mixer runs it, before any block works. */
const seat: BehaviorFactory = (context) => {
  const { assist, craft } = readProps(seatSchema, context);
  if (craft) context.mixer.addHelm(context.mount, new Assist(context, craft, assist));
  return undefined;
};

export default seat;
