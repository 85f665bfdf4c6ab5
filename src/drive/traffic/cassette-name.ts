/** The one cassette of a recording that the proxy made. */
export const TRAFFIC = 'traffic/client';
export const TRAFFIC_TITLE = "a client's traffic";
