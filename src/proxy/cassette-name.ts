export const TRAFFIC_TITLE = "a client's traffic";
