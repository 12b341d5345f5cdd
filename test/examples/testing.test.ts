// The example is itself a test, which loads lparform as a user's would.
import '../../examples/testing/web-stack.test';
