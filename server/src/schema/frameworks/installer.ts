import { field } from "../entries.js";

export const INSTALLER = field("installer", "The installer that `post_install` receives.");
