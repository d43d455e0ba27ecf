/** Background jobs that report to Camber's own progress interface. */
package org.camber.platform.jobs;
