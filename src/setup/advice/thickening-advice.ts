export { flowAdvice as thickeningAdvice } from './flow-advice';
