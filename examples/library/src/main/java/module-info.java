/** A project without this file uses the engine from the class path instead. */
module example {
  requires org.evolv;
}
