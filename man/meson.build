install_man('popdial.1', 'popdial-scenario.5', 'popdial-models.7')
