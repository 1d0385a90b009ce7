// Imports for their effects alone, which a bundler drops unless the package says that they have some.
import 'demography-elements/leslie-matrix';
import 'demography-elements/lang/fr';
