/**
 * What every part stands on: settings, the one Problem exception, messages, ids, paging, JSON and
 * transactions.
 */
package vitrine.base;
