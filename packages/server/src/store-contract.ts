export { storeContract, type ContractCase } from './store/contract.js';
