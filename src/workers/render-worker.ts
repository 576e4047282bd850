import { expose } from "comlink";
import { render } from "../render/render.ts";

expose(render);
