import * as m from "$lib/messages/functions.js";
import type { PageLoad } from "./$types";

export const load: PageLoad = ({ params }) => ({ title: m["home.title"](params.locale) });
