/**
 * Pure rules that give each kind of value one spelling. A rule never guesses and never loses: what it does not
 * recognise with certainty passes through, with a finding. Normalising twice equals normalising once.
 */
package org.sheaf.normalise;
