/** What a study and the charts and files around it must decide alike: what names mean, and how far values lie inside limits. */
package org.camber.doe.shared;
