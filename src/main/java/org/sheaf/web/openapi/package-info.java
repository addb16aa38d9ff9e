/** The OpenAPI description. Operations are listed in one table; access comes from the routes, schemas from records. */
package org.sheaf.web.openapi;
