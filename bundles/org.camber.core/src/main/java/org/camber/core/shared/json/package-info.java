/** Strict reading and stable writing of JSON, and checksums. */
package org.camber.core.shared.json;
