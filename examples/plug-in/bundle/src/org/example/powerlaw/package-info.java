/** An example plug-in: power laws, such as Taylor's for the life of a tool, as a method of Camber. */
package org.example.powerlaw;
