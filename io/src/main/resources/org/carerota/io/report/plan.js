// The report of one plan.

start('Rota', PLAN_VIEWS, searchBox());
