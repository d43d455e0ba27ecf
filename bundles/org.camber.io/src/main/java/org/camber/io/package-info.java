/** Reads and writes Camber's files: tables, rules and models. */
package org.camber.io;
